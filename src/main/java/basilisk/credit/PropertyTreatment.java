package basilisk.credit;

/** Which of the treatments of SA 64 to 73 a loan on real estate gets. */
public enum PropertyTreatment {
    RESIDENTIAL,
    RESIDENTIAL_DEPENDENT,
    COMMERCIAL,
    COMMERCIAL_DEPENDENT,
    SPLIT,
    UNSECURED,
    UNSECURED_DEPENDENT
}
