package org.linepack.formats.gaslib;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.TextFiles;
import org.linepack.model.InputException;

/** An element of an XML file, with its line and without its namespace or its text. */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String place) {
    /** Reads a file. A document type is refused, so no entity is ever defined, fetched or expanded. */
    static XmlElement read(Path file, ProblemLog problems) {
        String text = TextFiles.read(file, InputLimits.FILE_BYTES, problems);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int declaration = text.indexOf("<!DOCTYPE");
        if (declaration >= 0) {
            throw new InputException(
                    file + ":" + text.substring(0, declaration + 1).lines().count(),
                    "a DOCTYPE is not read, because its entities could reach other files; remove it");
        }
        try {
            return parse(factory.createXMLStreamReader(new StringReader(text)), file.toString());
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw new InputException(
                    file + ":" + line,
                    "not valid XML: "
                            + message.substring(message.indexOf('\n') + 1).replace("Message: ", ""));
        }
    }

    private static XmlElement parse(XMLStreamReader reader, String file) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", Map.of(), new ArrayList<>(), file)));
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String place = file + ":" + reader.getLocation().getLineNumber();
                if (open.size() > InputLimits.NESTING) {
                    throw new InputException(
                            place, "nested deeper than the limit of " + InputLimits.NESTING + " levels");
                }
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(
                            reader.getAttributeLocalName(i),
                            reader.getAttributeValue(i).strip());
                }
                XmlElement element = new XmlElement(reader.getLocalName(), attributes, new ArrayList<>(), place);
                open.element().children().add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            }
        }
        return open.element().children().get(0);
    }

    String attribute(String key) {
        String value = attributes.getOrDefault(key, "");
        if (value.isEmpty()) {
            throw new InputException(place, "<" + name + "> lacks its " + key);
        }
        return value;
    }

    List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    Optional<XmlElement> child(String childName) {
        return all(childName).stream().findFirst();
    }

    XmlElement required(String childName) {
        return child(childName)
                .orElseThrow(() -> new InputException(
                        place,
                        (name + " " + attributes.getOrDefault("id", "")).strip() + " lacks <" + childName + ">"));
    }
}
