package org.gridpanel.files;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gridpanel.files.SheetBuilder.Merge;

/**
 * A first pass over an xlsx file, for what fastexcel leaves out: the limits, which must hold before
 * it allocates anything, and the merged ranges.
 */
final class XlsxOutline {
  private static final int MAX_PARTS = 5000;
  private static final int MAX_SHEETS = 250;
  private static final int MAX_MERGES = 1_000_000;
  private static final int LAST_COLUMN = 16_383;
  // Formatted blanks are not kept, but fastexcel steps over every column up to a row's last.
  private static final int BLANKS_PER_CELL = 20;
  private static final Pattern RELATIONS = Pattern.compile("(.*/|)_rels/workbook[^/]*\\.rels");
  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,7}):([A-Z]+)(\\d{1,7})");

  private final String file;
  private final Limits limits;
  private final Map<String, String> sheetIdsByPart = new HashMap<>();
  private final Map<String, List<Merge>> mergesBySheetId = new HashMap<>();
  private long steps;
  private int mergeCount;

  private XlsxOutline(String file, Limits limits) {
    this.file = file;
    this.limits = limits;
  }

  /** The merged ranges of every worksheet, by the id under which the workbook lists it. */
  static Map<String, List<Merge>> check(String file, byte[] bytes, Limits limits)
      throws IOException, XMLStreamException {
    var outline = new XlsxOutline(file, limits);
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      outline.checkKindAndSize(zip, parts);
      for (ZipArchiveEntry part : parts) {
        Matcher relations = RELATIONS.matcher(part.getName());
        if (relations.matches()) {
          outline.findSheets(relations.group(1), new Part(zip, part));
        }
      }
      for (ZipArchiveEntry part : parts) {
        outline.scan(part.getName(), new Part(zip, part));
      }
    }
    return outline.mergesBySheetId;
  }

  private void checkKindAndSize(ZipFile zip, List<ZipArchiveEntry> parts) {
    if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
      String kind = zip.getEntry("content.xml") != null ? "an OpenDocument (.ods)" : "an .xlsb";
      throw Problems.refusal(file, "This is " + kind + " file. Save it as xlsx or CSV.");
    }
    if (parts.stream().noneMatch(part -> RELATIONS.matcher(part.getName()).matches())) {
      throw Problems.refusal(file, "This archive is not a workbook. Use a CSV, TSV or xlsx file.");
    }
    if (parts.size() > MAX_PARTS) {
      throw Limits.passed(file, MAX_PARTS, "parts in a workbook");
    }
    double unpacked = parts.stream().mapToDouble(part -> Math.abs((double) part.getSize())).sum();
    if (unpacked > (double) limits.unpackedBytes()) {
      throw Limits.passed(file, limits.unpackedBytes() >> 20, "MB when unpacked");
    }
  }

  private void findSheets(String folder, Part part) throws IOException, XMLStreamException {
    try (part) {
      XMLStreamReader xml = open(part);
      while (nextElement(xml)) {
        String target = attribute(xml, "Target");
        if (attribute(xml, "Type").endsWith("/worksheet")) {
          String name = target.startsWith("/") ? target.substring(1) : folder + target;
          sheetIdsByPart.put(name.toLowerCase(Locale.ROOT), attribute(xml, "Id"));
        }
        if (sheetIdsByPart.size() > MAX_SHEETS) {
          throw Limits.passed(file, MAX_SHEETS, "sheets");
        }
      }
    }
  }

  private void scan(String name, Part part) throws IOException, XMLStreamException {
    try (part) {
      String id = sheetIdsByPart.remove(name.toLowerCase(Locale.ROOT));
      if (id != null) {
        mergesBySheetId.put(id, scanSheet(open(part)));
      }
      part.transferTo(OutputStream.nullOutputStream());
    }
  }

  private List<Merge> scanSheet(XMLStreamReader xml) throws IOException, XMLStreamException {
    List<Merge> merges = new ArrayList<>();
    int reach = 0;
    while (nextElement(xml)) {
      String element = xml.getLocalName();
      if (element.equals("c")) {
        int further = Math.max(1, column(attribute(xml, "r")) + 1 - reach);
        reach += further;
        steps += further;
        if (steps > limits.cells() * BLANKS_PER_CELL) {
          throw Limits.passed(file, limits.cells() * BLANKS_PER_CELL, "formatted cells");
        }
      } else if (element.equals("row")) {
        reach = 0;
      } else if (element.equals("mergeCell")) {
        addMerge(attribute(xml, "ref"), merges);
      }
    }
    return merges;
  }

  private void addMerge(String reference, List<Merge> merges) throws IOException {
    if (++mergeCount > MAX_MERGES) {
      throw Limits.passed(file, MAX_MERGES, "merged ranges");
    }
    Matcher range = RANGE.matcher(reference);
    if (range.matches()) {
      int top = Integer.parseInt(range.group(2));
      int bottom = Integer.parseInt(range.group(4));
      merges.add(new Merge(top, column(range.group(1)), bottom, column(range.group(3))));
    }
  }

  private static int column(String reference) throws IOException {
    int number = 0;
    for (int i = 0; i < reference.length(); i++) {
      char c = reference.charAt(i);
      if (c >= 'A' && c <= 'Z') {
        number = number * 26 + (c - 'A' + 1);
      }
      if (number - 1 > LAST_COLUMN || c > 'Z') {
        throw new IOException("No such column: " + reference);
      }
    }
    return number - 1;
  }

  private static XMLStreamReader open(InputStream part) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(part);
  }

  private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }
}
