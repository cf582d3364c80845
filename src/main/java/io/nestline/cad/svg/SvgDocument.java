package io.nestline.cad.svg;

import io.nestline.cad.DrawingException;
import io.nestline.cad.sketch.Sketch;
import io.nestline.text.DecodedText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses SVG as XML, fetching nothing. Entities declared in the file work, within limits, as Illustrator needs them. */
final class SvgDocument {
    private static final Pattern DECLARED_CODE_PAGE = Pattern.compile("<\\?xml[^>]{0,80}encoding=.(?!(?i)utf)");

    private SvgDocument() {}

    static Element parse(byte[] bytes) {
        try {
            DecodedText decoded = DecodedText.of(bytes);
            boolean declared = decoded.guessed()
                    && DECLARED_CODE_PAGE.matcher(decoded.text()).lookingAt();
            InputSource source = declared
                    ? new InputSource(new ByteArrayInputStream(bytes))
                    : new InputSource(new StringReader(decoded.text().stripLeading()));
            return builder().parse(source).getDocumentElement();
        } catch (SAXParseException broken) {
            throw new DrawingException(
                    "Broken SVG at line " + broken.getLineNumber() + ", column " + broken.getColumnNumber() + ": "
                            + Sketch.quoted(String.valueOf(broken.getMessage())) + " Export the drawing again.");
        } catch (SAXException | IOException | IllegalArgumentException | MissingResourceException damaged) {
            throw new DrawingException(
                    "This is not an SVG file, or it is damaged or compressed. Export it again as plain SVG.");
        }
    }

    private static DocumentBuilder builder() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "5000000");
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without one, the parser also prints each error.
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException inEveryRuntime) {
            throw new IllegalStateException(inEveryRuntime);
        }
    }
}
