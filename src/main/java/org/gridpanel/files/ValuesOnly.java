package org.gridpanel.files;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Set;
import java.util.zip.Deflater;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Copies a workbook without what fastexcel is slow on or fails on: formatted blanks, the text of
 * formulas, and the type of dates that are stored as ISO text.
 */
final class ValuesOnly {
  private ValuesOnly() {}

  static byte[] copy(byte[] workbook, Set<String> sheetParts)
      throws IOException, XMLStreamException {
    var bytes = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
        var copy = new ZipArchiveOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (sheetParts.contains(entry.getName())) {
          copy.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
          try (var part = new Part(zip, entry)) {
            copySheet(Xml.open(part), new OutputFactoryImpl().createXMLStreamWriter(copy, "UTF-8"));
          }
          copy.closeArchiveEntry();
        } else {
          copy.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
        }
      }
    }
    return bytes.toByteArray();
  }

  private static void copySheet(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    out.writeStartElement("sheetData");
    boolean inRow = false;
    while (Xml.nextElement(in)) {
      if (in.getLocalName().equals("row")) {
        if (inRow) {
          out.writeEndElement();
        }
        inRow = true;
        out.writeStartElement("row");
        write("r", Xml.attribute(in, "r"), out);
      } else if (in.getLocalName().equals("c")) {
        copyCell(in, out);
      }
    }
    out.writeEndDocument();
    out.flush();
  }

  private static void copyCell(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    String address = Xml.attribute(in, "r");
    String style = Xml.attribute(in, "s");
    String type = Xml.attribute(in, "t");
    var value = new StringBuilder();
    boolean formula = false;
    while (in.next() != XMLStreamConstants.END_ELEMENT || !in.getLocalName().equals("c")) {
      String element = in.isStartElement() ? in.getLocalName() : "";
      formula |= element.equals("f");
      if (element.equals("v") || element.equals("t")) {
        value.append(in.getElementText());
      }
    }
    if (formula && value.isEmpty() && !type.equals("str")) {
      value.append(CellFaults.NOT_CALCULATED);
      type = "e";
    }
    if (!value.isEmpty() || address.isEmpty()) {
      out.writeStartElement("c");
      write("r", address, out);
      write("s", style, out);
      write("t", type.equals("d") || type.equals("inlineStr") ? "str" : type, out);
      out.writeStartElement("v");
      out.writeCharacters(value.toString());
      out.writeEndElement();
      out.writeEndElement();
    }
  }

  private static void write(String attribute, String value, XMLStreamWriter out)
      throws XMLStreamException {
    if (!value.isEmpty()) {
      out.writeAttribute(attribute, value);
    }
  }
}
