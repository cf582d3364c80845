package io.nestline.cad.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parts CSS into blocks and declarations. Batik's parser knows CSS 2 only, and gives up the rest of a sheet at a media
 * query or a custom property, where a browser skips one rule at most. So it is handed one selector at a time.
 */
final class CssText {
    /** A rule set or an at-rule: what stands before the braces, and what stands in them. */
    record Block(String prelude, String body) {}

    /** One property and its value. */
    record Declaration(String property, String value, boolean important) {}

    private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important$");

    private CssText() {}

    /** A statement such as {@code @import} has an empty body. */
    static List<Block> blocks(String sheet) {
        String text = withoutComments(sheet).replace("<!--", " ").replace("-->", " ");
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int open = find(text, "{;", start);
            int close = open < text.length() && text.charAt(open) == '{' ? find(text, "}", open + 1) : open;
            blocks.add(
                    new Block(text.substring(start, open).strip(), text.substring(Math.min(open + 1, close), close)));
            start = close + 1;
        }
        return blocks;
    }

    static List<Declaration> declarations(String body) {
        List<Declaration> declarations = new ArrayList<>();
        for (String declaration : split(withoutComments(body), ";")) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                Matcher important =
                        IMPORTANT.matcher(declaration.substring(colon + 1).strip());
                boolean isImportant = important.find();
                declarations.add(new Declaration(
                        declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        important.replaceFirst("").strip(),
                        isImportant));
            }
        }
        return declarations;
    }

    /** At each separator that is in no string or bracket. */
    static List<String> split(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = find(text, separator, start);
            pieces.add(text.substring(start, end).strip());
            start = end + 1;
        }
        return pieces;
    }

    /** The first of these characters that is in no string or bracket, or the end. */
    static int find(String text, String wanted, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at = afterToken(text, at)) {
            char letter = text.charAt(at);
            if (depth == 0 && wanted.indexOf(letter) >= 0) {
                return at;
            }
            if ("([{".indexOf(letter) >= 0) {
                depth++;
            } else if (")]}".indexOf(letter) >= 0 && depth > 0) {
                depth--;
            }
        }
        return text.length();
    }

    private static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 2;
            } else {
                int end = afterToken(text, at);
                kept.append(text, at, end);
                at = end;
            }
        }
        return kept.toString();
    }

    /** Steps over one character, escape or string. */
    private static int afterToken(String text, int start) {
        char first = text.charAt(start);
        int at = start + 1;
        if (first == '"' || first == '\'') {
            while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            at++;
        } else if (first == '\\') {
            at++;
        }
        return Math.min(at, text.length());
    }
}
