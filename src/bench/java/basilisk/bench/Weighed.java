package basilisk.bench;

/** An engine's answer for one loan. */
record Weighed(double ead, double weight, double rwa) {
    /** ZEN reckons in decimals and the others in doubles, so the last digits may differ. */
    boolean agrees(Weighed other) {
        return Math.abs(weight - other.weight) < 1e-12
                && Math.abs(ead - other.ead) < 1e-4
                && Math.abs(rwa - other.rwa) < 1e-4;
    }
}
