package basilisk.credit;

/** The classes of the standardised approach, then those that only IRB has. */
public enum ExposureClass {
    SOVEREIGN,
    PSE,
    MDB,
    BANK,
    COVERED_BOND,
    CORPORATE,
    CORPORATE_SME,
    SPECIALISED_LENDING,
    SUBORDINATED_DEBT,
    EQUITY,
    REGULATORY_RETAIL,
    OTHER_RETAIL,
    RESIDENTIAL_REAL_ESTATE,
    COMMERCIAL_REAL_ESTATE,
    ADC,
    DEFAULTED,
    OTHER_ASSETS,
    RETAIL_MORTGAGE,
    RETAIL_QRRE,
    RETAIL_OTHER
}
