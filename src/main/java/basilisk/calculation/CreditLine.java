package basilisk.calculation;

import basilisk.book.schema.Exposures.Approach;
import basilisk.credit.Exposure;
import basilisk.credit.ExposureClass;
import basilisk.fact.Fact;
import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.leverage.Asset;
import basilisk.mitigation.Cover;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One exposure's figures, gathered from the facts that its approach took it through. */
final class CreditLine {
    final Exposure exposure;
    final Asset asset;

    @Nullable
    Cover standardisedCover;

    @Nullable
    IrbExposure irb;

    @Nullable
    ResidualValue residual;

    CreditLine(Exposure exposure) {
        this.exposure = exposure;
        asset = new Asset(exposure);
    }

    /** The fact that has adopted the steps and problems of all the others. */
    Fact reasons() {
        return irb == null ? exposure : irb;
    }

    /** The IRB figures, unless the rules kept the exposure standardised. */
    @Nullable
    IrbExposure modelled() {
        return irb == null || irb.approach == Approach.SA ? null : irb;
    }

    double irbFigure(ToDoubleFunction<IrbExposure> figure) {
        IrbExposure modelled = modelled();
        return modelled == null ? Numbers.UNKNOWN : figure.applyAsDouble(modelled);
    }

    /** The protection under the approach applied. */
    @Nullable
    Cover cover() {
        IrbExposure modelled = modelled();
        return modelled == null ? standardisedCover : modelled.cover();
    }

    Approach approach() {
        return irb == null || irb.approach == null ? Approach.SA : irb.approach;
    }

    ExposureClass exposureClass() {
        IrbExposure modelled = modelled();
        return Objects.requireNonNull(modelled == null ? exposure.exposureClass : modelled.assetClass);
    }

    double ead() {
        return Numbers.orElse(irbFigure(modelled -> modelled.ead), exposure.ead)
                + (residual == null ? 0 : residual.residualValue);
    }

    double riskWeight() {
        return Numbers.orElse(irbFigure(modelled -> modelled.riskWeight), exposure.riskWeight);
    }

    double rwa() {
        Cover cover = cover();
        return (cover == null ? Numbers.orElse(irbFigure(modelled -> modelled.rwa), exposure.rwa) : cover.rwa)
                + residualRwa();
    }

    double saRwa() {
        return (standardisedCover == null ? exposure.rwa : standardisedCover.rwa) + residualRwa();
    }

    private double residualRwa() {
        return residual == null ? 0 : residual.part().rwa();
    }

    double expectedLoss() {
        Cover cover = cover();
        return irbFigure(modelled -> cover == null ? modelled.expectedLoss : cover.expectedLoss);
    }

    Value.Parts parts() {
        Cover cover = cover();
        IrbExposure modelled = modelled();
        List<Part> parts = cover != null
                ? cover.parts().parts()
                : modelled != null
                        ? modelled.unprotected().parts()
                        : exposure.parts().parts();
        return new Value.Parts(
                residual == null
                        ? parts
                        : Stream.concat(parts.stream(), Stream.of(residual.part()))
                                .toList());
    }
}
