package io.nestline.cad;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Looks up an element's own style: inline, by a rule for its id, class or name, or as an attribute. */
final class SvgStyles {
    private final Map<String, Map<String, String>> rules = new HashMap<>();

    SvgStyles(Element root) {
        NodeList sheets = root.getElementsByTagName("style");
        for (int sheet = 0, count = sheets.getLength(); sheet < count; sheet++) {
            for (String rule : sheets.item(sheet).getTextContent().split("}", -1)) {
                int brace = rule.lastIndexOf('{');
                Map<String, String> declared = declarations(rule.substring(brace + 1));
                declared.keySet().retainAll(Set.of("display", "visibility", "opacity", "fill", "stroke", "transform"));
                for (String selector : rule.substring(0, Math.max(0, brace)).split(",", -1)) {
                    rules.computeIfAbsent(selector.strip(), key -> new HashMap<>())
                            .putAll(declared);
                }
            }
        }
    }

    /** In lower case; {@code inherited} if the element says nothing. */
    String get(Element element, String property, String inherited) {
        String value = element.getAttribute(property).strip().toLowerCase(Locale.ROOT);
        value = ruled(element.getTagName(), property, value);
        for (String name : element.getAttribute("class").split(" ", -1)) {
            value = ruled("." + name, property, value);
        }
        value = ruled("#" + element.getAttribute("id"), property, value);
        value = declarations(element.getAttribute("style")).getOrDefault(property, value);
        return value.isEmpty() || value.equals("inherit") ? inherited : value;
    }

    private String ruled(String selector, String property, String otherwise) {
        return rules.getOrDefault(selector, Map.of()).getOrDefault(property, otherwise);
    }

    private static Map<String, String> declarations(String block) {
        Map<String, String> declared = new HashMap<>();
        for (String declaration : block.toLowerCase(Locale.ROOT).split(";", -1)) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                declared.put(
                        declaration.substring(0, colon).strip(),
                        declaration.substring(colon + 1).strip());
            }
        }
        return declared;
    }
}
