package io.nestline.cad.svg;

import io.nestline.cad.sketch.Sketch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.batik.css.engine.sac.CSSConditionFactory;
import org.apache.batik.css.engine.sac.CSSSelectorFactory;
import org.apache.batik.css.engine.sac.ExtendedCondition;
import org.apache.batik.css.engine.sac.ExtendedSelector;
import org.apache.batik.css.parser.LexicalUnits;
import org.apache.batik.css.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.w3c.css.sac.AttributeCondition;
import org.w3c.css.sac.CSSException;
import org.w3c.css.sac.CombinatorCondition;
import org.w3c.css.sac.Condition;
import org.w3c.css.sac.ConditionalSelector;
import org.w3c.css.sac.DescendantSelector;
import org.w3c.css.sac.ElementSelector;
import org.w3c.css.sac.Selector;
import org.w3c.css.sac.SelectorList;
import org.w3c.css.sac.SiblingSelector;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A selector, as Batik parses and ranks it. It is matched here, since Batik finds names, classes and ids only in its own
 * kind of document, and sets no limit on the work.
 */
record CssSelector(ExtendedSelector parsed) {
    static final String ANY = "*";
    /** Matching recurses once for each piece of a selector. */
    private static final int LONGEST = 500;

    /** Empty if it is broken, or newer than CSS 2. */
    static Optional<CssSelector> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Parser parser = new Parser() {
            @Override
            protected SelectorList parseSelectorList() {
                SelectorList selectors = super.parseSelectorList();
                // Batik stops at what it does not know, and the half that it has read would match too much.
                if (current != LexicalUnits.EOF) {
                    throw new CSSException(text);
                }
                return selectors;
            }
        };
        parser.setSelectorFactory(CSSSelectorFactory.INSTANCE);
        parser.setConditionFactory(new CSSConditionFactory(null, "class", null, "id"));
        try {
            return Optional.of(new CssSelector(
                    (ExtendedSelector) parser.parseSelectors(text).item(0)));
        } catch (IOException | RuntimeException unknown) {
            return Optional.empty();
        }
    }

    /** The keys of all selectors that may match this element. */
    static List<String> keysOf(Element element) {
        List<String> keys = new ArrayList<>(List.of(ANY, "#" + element.getAttribute("id")));
        classesOf(element).stream().distinct().forEach(name -> keys.add("." + name));
        return keys;
    }

    /** A class or id that a matching element must have, which spares trying every rule on every element. */
    String key() {
        Selector last = parsed instanceof DescendantSelector nested ? nested.getSimpleSelector() : parsed;
        if (last instanceof ConditionalSelector conditional
                && conditional.getCondition() instanceof AttributeCondition attribute) {
            return switch (attribute.getConditionType()) {
                case Condition.SAC_CLASS_CONDITION -> "." + attribute.getValue();
                case Condition.SAC_ID_CONDITION -> "#" + attribute.getValue();
                default -> ANY;
            };
        }
        return ANY;
    }

    boolean matches(Element element, Sketch sketch) {
        return matches(parsed, element, sketch);
    }

    private static boolean matches(Selector selector, @Nullable Node node, Sketch sketch) {
        sketch.step(1);
        if (!(node instanceof Element element)) {
            return false;
        }
        if (selector instanceof ConditionalSelector conditional) {
            return matches(conditional.getSimpleSelector(), element, sketch)
                    && holds(conditional.getCondition(), element);
        }
        if (selector instanceof SiblingSelector sibling) {
            return matches(sibling.getSiblingSelector(), element, sketch)
                    && matches(sibling.getSelector(), previous(element), sketch);
        }
        if (selector instanceof DescendantSelector nested) {
            return matches(nested.getSimpleSelector(), element, sketch) && liesIn(nested, element, sketch);
        }
        return selector instanceof ElementSelector named
                && named.getSelectorType() == Selector.SAC_ELEMENT_NODE_SELECTOR
                && (named.getLocalName() == null || named.getLocalName().equals(SvgElement.nameOf(element)));
    }

    private static boolean liesIn(DescendantSelector nested, Element element, Sketch sketch) {
        if (nested.getSelectorType() == Selector.SAC_CHILD_SELECTOR) {
            return matches(nested.getAncestorSelector(), element.getParentNode(), sketch);
        }
        for (Node above = element.getParentNode(); above != null; above = above.getParentNode()) {
            if (matches(nested.getAncestorSelector(), above, sketch)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(Condition condition, Element element) {
        if (condition instanceof CombinatorCondition both) {
            return holds(both.getFirstCondition(), element) && holds(both.getSecondCondition(), element);
        }
        if (!(condition instanceof AttributeCondition attribute)) {
            return false;
        }
        String value = attribute.getValue();
        return switch (condition.getConditionType()) {
            case Condition.SAC_CLASS_CONDITION -> classesOf(element).contains(value);
            case Condition.SAC_ID_CONDITION -> element.getAttribute("id").equals(value);
            case Condition.SAC_PSEUDO_CLASS_CONDITION ->
                (value.equals("root") && !(element.getParentNode() instanceof Element))
                        || (value.equals("first-child") && previous(element) == null);
            default -> ((ExtendedCondition) condition).match(element, null);
        };
    }

    private static List<String> classesOf(Element element) {
        return List.of(element.getAttribute("class").split("\\s+", -1));
    }

    private static @Nullable Node previous(Element element) {
        Node before = element.getPreviousSibling();
        while (before != null && !(before instanceof Element)) {
            before = before.getPreviousSibling();
        }
        return before;
    }
}
