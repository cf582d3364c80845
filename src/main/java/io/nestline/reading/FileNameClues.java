package io.nestline.reading;

import io.nestline.cad.OtherFormats;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file's name says of it. */
final class FileNameClues {
    /** Such as x4, 4x, 4pcs or qty4, as a word of its own. The x of a size such as 40 x 60 is not one. */
    private static final Pattern QUANTITY = Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:"
            + "(?<!\\d )[x×] ?(\\d{1,4})"
            + "|(\\d{1,4})(?: ?[x×](?! \\d)|[ _-]?(?:pcs?|off|stk|шт))"
            + "|(?:qty|quantity)[ _=-]?(\\d{1,4})"
            + ")(?![\\p{L}\\d]|[.,]\\d)");

    private FileNameClues() {}

    /** Also one of a format that is only refused, so that it gets its advice instead of being taken for JSON. */
    static boolean isPartsFile(String file) {
        return isCutList(file)
                || Set.of("dxf", "svg", "dwg").contains(extension(file))
                || advice(file).isPresent();
    }

    static boolean isCutList(String file) {
        return Set.of("csv", "tsv", "txt", "xlsx", "xlsm").contains(extension(file));
    }

    /** What to do with a file of a format that shops have, but that is not read. */
    static Optional<String> advice(String file) {
        String format = extension(file).toUpperCase(Locale.ROOT);
        return switch (extension(file)) {
            case "pdf", "ai", "eps" -> Optional.of(format + " files are not read. " + OtherFormats.PAGE_ADVICE);
            case "step", "stp" ->
                Optional.of("STEP files hold 3D models, and are not read. " + OtherFormats.SOLID_ADVICE);
            case "xls", "ods" -> Optional.of(format + " files are not read. Save the list as xlsx or CSV.");
            default -> Optional.empty();
        };
    }

    static OptionalInt quantity(String file) {
        Matcher found = QUANTITY.matcher(stem(file));
        return found.find()
                ? OptionalInt.of(Integer.parseInt(found.group().replaceAll("\\D", "")))
                : OptionalInt.empty();
    }

    static String baseName(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    static String stem(String file) {
        return baseName(file).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    static String extension(String file) {
        return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
