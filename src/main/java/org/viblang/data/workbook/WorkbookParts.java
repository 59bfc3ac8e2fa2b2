package org.viblang.data.workbook;

import java.io.ByteArrayInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.viblang.base.Monitor;
import org.viblang.data.input.Unpacker;

/**
 * The XML files in a workbook's archive, and the links between them. Namespaces are ignored, since that is where
 * Strict and Transitional workbooks differ.
 */
final class WorkbookParts {
    /** An XML element. */
    record Node(String name, Map<String, String> attributes, StringBuilder text, List<Node> children) {
        /** Empty if it is absent. */
        String attribute(String key) {
            return attributes.getOrDefault(key, "");
        }

        boolean isSet(String key) {
            return attribute(key).matches("1|true");
        }

        List<Node> all(String child) {
            return children.stream().filter(node -> node.name.equals(child)).toList();
        }
    }

    /** {@code type} is the last word of the relationship's type, such as "worksheet". */
    record Link(String id, String type, String part) {}

    private final String file;
    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookParts(String file, Map<String, byte[]> parts) {
        this.file = file;
        this.parts.putAll(parts);
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    int size(String part) {
        return parts.getOrDefault(part, new byte[0]).length;
    }

    /** The links from a part, or from the archive itself, whose name is "". */
    List<Link> links(String from) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            each(list, "Relationship", link -> {
                String type = link.attribute("Type");
                String target = link.attribute("Target");
                String part = (target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("[^/]++/\\.\\./|(?<![^/])\\./", "");
                links.add(new Link(link.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), part));
            });
        }
        return links;
    }

    /** Hands over each element with this name, and keeps no other in memory. */
    void each(String part, String name, Consumer<Node> visitor) {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw Unpacker.damaged(file, Workbook.KIND);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD no entity can grow, and these limits would only count each &amp; of a large sheet.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        Deque<Node> open = new ArrayDeque<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
            while (xml.hasNext()) {
                int event = xml.next();
                if (xml.isStartElement()
                        && (!open.isEmpty() || xml.getLocalName().equals(name))) {
                    open.push(start(xml));
                } else if (!open.isEmpty() && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                    open.element().text().append(xml.getText());
                } else if (!open.isEmpty() && xml.isEndElement()) {
                    Node node = open.pop();
                    if (open.isEmpty()) {
                        Monitor.current().checkStop();
                        visitor.accept(node);
                    } else {
                        open.element().children().add(node);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw Unpacker.damaged(file, Workbook.KIND);
        }
    }

    private static Node start(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
        }
        return new Node(xml.getLocalName(), attributes, new StringBuilder(), new ArrayList<>());
    }
}
