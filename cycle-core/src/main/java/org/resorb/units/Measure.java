package org.resorb.units;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resorb.InputException;

/** A number as people type it, and the spelling of the unit after it, which is empty if there is none. */
record Measure(double number, String unit) {

    private static final int MAX_LENGTH = 100;
    private static final Pattern PARTS = Pattern.compile(
            "([+-]?) ?([.,]?\\d(?:[\\d.,]|[ '](?=\\d))*)(?:(?:[eE]| ?[x×*·] ?10\\^)([+-]?\\d+))? *(.*)");
    private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern DECIMAL_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([ ',.])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern RAISED = Pattern.compile("10(?=[⁻⁰¹²³⁴-⁹])");

    static Measure read(String text) {
        if (text.isBlank()) {
            throw new InputException("a number is missing");
        }
        Matcher parts = PARTS.matcher(text.length() > MAX_LENGTH ? "" : plainCharacters(text));
        if (!parts.matches()) {
            throw new InputException(quote(text) + " is not a number");
        }
        String exponent = parts.group(3) == null ? "" : "e" + parts.group(3);
        String digits = digits(parts.group(2), !exponent.isEmpty(), text);
        return new Measure(Double.parseDouble(parts.group(1) + digits + exponent), parts.group(4));
    }

    static String quote(String text) {
        return "'" + (text.length() > MAX_LENGTH ? text.substring(0, 20) + "..." : text.strip()) + "'";
    }

    private static String digits(String typed, boolean hasExponent, String text) {
        if (!hasExponent && DECIMAL_OR_THOUSANDS.matcher(typed).matches()) {
            throw new InputException(
                    quote(text) + " is ambiguous: write " + typed.replace(',', '.') + " or " + typed.replace(",", ""));
        }
        if (PLAIN.matcher(typed).matches()) {
            return typed.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(typed);
        if (!grouped.matches()) {
            throw new InputException(quote(text) + " is not a number");
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(3) == null ? "" : "." + grouped.group(3));
    }

    /** Undoes what word processors and keyboards do to minus signs, degree signs, spaces and digits. */
    private static String plainCharacters(String text) {
        boolean isPlain = true;
        for (int i = 0; i < text.length(); i++) {
            isPlain &= text.charAt(i) < 128 || text.charAt(i) == '°';
        }
        if (isPlain) {
            return text.strip();
        }
        // NFKC would turn º into o, and 10³ into 103.
        String marked = RAISED.matcher(text.replace('º', '°').replace('˚', '°')).replaceAll("10^");
        if (marked.matches(".*[\\d.,][⁰¹²³⁴-⁹¼-¾⅐-⅞].*")) {
            throw new InputException(quote(text) + " is not a number");
        }
        return Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replaceAll("[−‐‒–—]", "-")
                .replaceAll("\\p{Cf}", "")
                .replace('’', '\'')
                .strip();
    }
}
