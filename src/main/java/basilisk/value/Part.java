package basilisk.value;

import java.io.Serializable;

/** A share of an exposure that carries one weight, and why. */
public record Part(double amount, double weight, String cause) implements Serializable {
    public double rwa() {
        return amount * weight;
    }

    public Part scaled(double factor) {
        return new Part(amount * factor, weight, cause);
    }

    @Override
    public String toString() {
        return Unit.AMOUNT.show(amount) + " at " + Unit.WEIGHT.show(weight) + " (" + cause + ")";
    }
}
