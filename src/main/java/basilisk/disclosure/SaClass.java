package basilisk.disclosure;

import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.credit.Exposure;
import basilisk.credit.PropertyTreatment;
import basilisk.value.Part;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of CR4 and CR5. What is in a row is also in its parent. */
enum SaClass {
    SOVEREIGNS("1", "Sovereigns and their central banks", null),
    PSES("2", "Non-central government public sector entities", null),
    MDBS("3", "Multilateral development banks", null),
    BANKS("4", "Banks", null),
    FIRMS_AS_BANKS("", "Of which: securities firms and other financial institutions", BANKS),
    COVERED_BONDS("5", "Covered bonds", null),
    CORPORATES("6", "Corporates", null),
    FIRMS_AS_CORPORATES("", "Of which: securities firms and other financial institutions", CORPORATES),
    SPECIALISED("", "Of which: specialised lending", CORPORATES),
    CAPITAL("7", "Subordinated debt, equity and other capital", null),
    RETAIL("8", "Retail", null),
    REAL_ESTATE("9", "Real estate", null),
    RRE("", "Of which: general RRE", REAL_ESTATE),
    RRE_WHOLE("", "No loan splitting applied", RRE),
    RRE_SECURED("", "Loan splitting applied (secured)", RRE),
    RRE_UNSECURED("", "Loan splitting applied (unsecured)", RRE),
    IPRRE("", "Of which: IPRRE", REAL_ESTATE),
    CRE("", "Of which: general CRE", REAL_ESTATE),
    CRE_WHOLE("", "No loan splitting applied", CRE),
    CRE_SECURED("", "Loan splitting applied (secured)", CRE),
    CRE_UNSECURED("", "Loan splitting applied (unsecured)", CRE),
    IPCRE("", "Of which: IPCRE", REAL_ESTATE),
    ADC("", "Of which: land acquisition, development and construction", REAL_ESTATE),
    DEFAULTED("10", "Defaulted exposures", null),
    OTHER_ASSETS("11", "Other assets", null);

    /** What the rules call the two parts of a split loan. */
    private static final String SECURED = "secured on the property";

    private static final String UNSECURED = "beyond the property's cover";

    final String number;
    final String label;
    final @Nullable SaClass parent;

    SaClass(String number, String label, @Nullable SaClass parent) {
        this.number = number;
        this.label = label;
        this.parent = parent;
    }

    static SaClass of(Exposure exposure) {
        CounterpartyType type = exposure.party.counterpartyType;
        boolean firm = type == CounterpartyType.SECURITIES_FIRM
                || type == CounterpartyType.OTHER_FINANCIAL
                || type == CounterpartyType.CCP;
        return switch (Objects.requireNonNull(exposure.exposureClass)) {
            case SOVEREIGN -> SOVEREIGNS;
            case PSE -> PSES;
            case MDB -> MDBS;
            case BANK -> firm ? FIRMS_AS_BANKS : BANKS;
            case COVERED_BOND -> COVERED_BONDS;
            case CORPORATE, CORPORATE_SME -> firm ? FIRMS_AS_CORPORATES : CORPORATES;
            case SPECIALISED_LENDING -> SPECIALISED;
            case SUBORDINATED_DEBT, EQUITY -> CAPITAL;
            case REGULATORY_RETAIL, OTHER_RETAIL, RETAIL_QRRE, RETAIL_OTHER -> RETAIL;
            case RESIDENTIAL_REAL_ESTATE, RETAIL_MORTGAGE -> exposure.dependent ? IPRRE : RRE;
            case COMMERCIAL_REAL_ESTATE -> exposure.dependent ? IPCRE : CRE;
            case ADC -> ADC;
            case DEFAULTED -> DEFAULTED;
            case OTHER_ASSETS -> OTHER_ASSETS;
        };
    }

    /** The row for one part of an exposure that is in this row. Only general real estate has finer ones. */
    SaClass narrowed(Exposure exposure, Part part) {
        if (this != RRE && this != CRE) {
            return this;
        }
        if (exposure.propertyTreatment != PropertyTreatment.SPLIT) {
            return this == RRE ? RRE_WHOLE : CRE_WHOLE;
        }
        return switch (part.cause()) {
            case SECURED -> this == RRE ? RRE_SECURED : CRE_SECURED;
            case UNSECURED -> this == RRE ? RRE_UNSECURED : CRE_UNSECURED;
            default -> this;
        };
    }

    SaClass top() {
        return parent == null ? this : parent.top();
    }

    Line.Rank rank() {
        return parent == null ? Line.Rank.ITEM : parent.parent == null ? Line.Rank.PART : Line.Rank.DETAIL;
    }
}
