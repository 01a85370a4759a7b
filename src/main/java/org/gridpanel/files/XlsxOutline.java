package org.gridpanel.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A first pass over an xlsx file, for what fastexcel leaves out: the limits, which must hold before
 * it allocates anything, and the merged ranges.
 *
 * @param sheets by the id under which the workbook lists them
 */
record XlsxOutline(Map<String, SheetOutline> sheets, boolean hasStyles) {
  private static final int MAX_PARTS = 5000;
  private static final int MAX_SHEETS = 250;
  private static final Pattern RELATIONS = Pattern.compile("(.*/|)_rels/workbook[^/]*\\.rels");

  static XlsxOutline of(String file, byte[] bytes, Limits limits)
      throws IOException, XMLStreamException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      checkKind(file, zip);
      checkSize(file, entries, limits);
      Map<String, String> idsByPart = findSheets(file, zip, entries);
      Map<String, SheetOutline> sheets = new HashMap<>();
      for (ZipArchiveEntry entry : entries) {
        try (var part = new Part(zip, entry)) {
          String id = idsByPart.get(entry.getName().toLowerCase(Locale.ROOT));
          if (id != null
              && sheets.put(id, new SheetOutline(file, entry.getName(), Xml.open(part))) != null) {
            throw new IOException("Two parts are one sheet");
          }
          part.transferTo(OutputStream.nullOutputStream());
        }
      }
      return new XlsxOutline(
          sheets, entries.stream().anyMatch(entry -> entry.getName().contains("styles")));
    }
  }

  boolean isSlowToRead() {
    return sheets.values().stream().anyMatch(SheetOutline::isSlowToRead);
  }

  Set<String> sheetParts() {
    return sheets.values().stream().map(SheetOutline::part).collect(Collectors.toSet());
  }

  private static void checkKind(String file, ZipFile zip) {
    if (zip.getEntry("content.xml") != null) {
      throw Problems.refusal(file, "This is an OpenDocument (.ods) file. Save it as xlsx or CSV.");
    }
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw Problems.refusal(file, "This is a binary (.xlsb) workbook. Save it as xlsx or CSV.");
    }
  }

  private static void checkSize(String file, List<ZipArchiveEntry> entries, Limits limits) {
    if (entries.size() > MAX_PARTS) {
      throw Limits.passed(file, MAX_PARTS, "parts in a workbook");
    }
    double unpacked =
        entries.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum();
    if (unpacked > (double) limits.unpackedBytes()) {
      throw Limits.passed(file, limits.unpackedBytes() >> 20, "MB when unpacked");
    }
  }

  private static Map<String, String> findSheets(
      String file, ZipFile zip, List<ZipArchiveEntry> entries)
      throws IOException, XMLStreamException {
    for (ZipArchiveEntry entry : entries) {
      Matcher relations = RELATIONS.matcher(entry.getName());
      if (relations.matches()) {
        try (var part = new Part(zip, entry)) {
          return sheetIds(file, relations.group(1), Xml.open(part));
        }
      }
    }
    throw Problems.refusal(file, "This archive is not a workbook. Use a CSV, TSV or xlsx file.");
  }

  private static Map<String, String> sheetIds(String file, String folder, XMLStreamReader xml)
      throws XMLStreamException {
    Map<String, String> idsByPart = new HashMap<>();
    while (Xml.nextElement(xml)) {
      String target = Xml.attribute(xml, "Target");
      if (Xml.attribute(xml, "Type").endsWith("/worksheet")) {
        String part = target.startsWith("/") ? target.substring(1) : folder + target;
        idsByPart.put(part.toLowerCase(Locale.ROOT), Xml.attribute(xml, "Id"));
      }
      if (idsByPart.size() > MAX_SHEETS) {
        throw Limits.passed(file, MAX_SHEETS, "sheets");
      }
    }
    return idsByPart;
  }
}
