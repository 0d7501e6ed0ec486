package io.headroom.web.platform.spreadsheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through one XML part of a workbook. Names are compared without their namespaces, which is all that Strict Open
 * XML needs.
 */
final class XmlPart {
    /** Excel's own limit for a cell. */
    private static final int MOST_CHARACTERS = 32_767;

    private final XMLStreamReader xml;

    XmlPart(InputStream in) throws XMLStreamException {
        // From Java 24, the JDK's own parser refuses a sheet with many escaped characters.
        XMLInputFactory parsers = new InputFactoryImpl();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml = parsers.createXMLStreamReader(in);
    }

    /** Moves to the next element. Returns false at the end of the part. */
    boolean next() throws XMLStreamException {
        return nextIn("");
    }

    /** Moves to the next element, at any depth. Returns false at the end of the parent with this name. */
    boolean nextIn(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                return true;
            }
            if (xml.isEndElement() && is(parent)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** Returns an empty text if the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String name, int absent) {
        String text = attribute(name);
        return text.isEmpty() ? absent : Integer.parseInt(text);
    }

    boolean flag(String name) {
        String text = attribute(name);
        return text.equals("1") || text.equals("true");
    }

    /** Whether this element of a font strikes its text through. */
    boolean strikes() {
        return is("strike") && (attribute("val").isEmpty() || flag("val"));
    }

    String text() throws XMLStreamException {
        String text = xml.getElementText();
        if (text.length() > MOST_CHARACTERS) {
            throw Grid.refusal("A cell has more than 32,767 characters");
        }
        return text;
    }
}
