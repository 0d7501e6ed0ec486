package io.headroom.persistence.clearing.award;

/** Identifies an award, which has a register entry for each of its years. See {@link RegisterEntry#source}. */
public record AwardKey(String source, int pair) {
    public static AwardKey of(RegisterEntry entry) {
        return new AwardKey(entry.source(), entry.firstTerms().pair());
    }
}
