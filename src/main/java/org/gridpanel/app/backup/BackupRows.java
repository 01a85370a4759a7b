package org.gridpanel.app.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows as JSON, an object a line. Bytes are in Base64, and days and times in ISO 8601.
 */
final class BackupRows {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build()
          .setRootValueSeparator("");

  private BackupRows() {}

  /** Gives their number. */
  static long write(Connection connection, DatabaseTable table, OutputStream out)
      throws IOException, SQLException {
    long count = 0;
    try (Statement statement = connection.createStatement();
        JsonGenerator json = JSON.createGenerator(out)) {
      statement.setFetchSize(table.rowsAtOnce());
      ResultSet row =
          statement.executeQuery("select " + table.columnList() + " from " + table.name());
      for (; row.next(); count++) {
        json.writeStartObject();
        for (Map.Entry<String, Integer> column : table.columns().entrySet()) {
          json.writeObjectField(column.getKey(), cell(row, column.getKey(), column.getValue()));
        }
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
    return count;
  }

  /** Inserts them, and gives the highest numeric id among them. */
  static long read(Connection connection, DatabaseTable table, InputStream in)
      throws IOException, SQLException {
    String marks = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
    long highest = 0;
    try (JsonParser json = JSON.createParser(in);
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into %s (%s) values (%s)"
                    .formatted(table.name(), table.columnList(), marks))) {
      for (long count = 1; json.nextToken() != null; count++) {
        JsonNode row =
            Json.mapper()
                .reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(json);
        int position = 1;
        for (Map.Entry<String, Integer> column : table.columns().entrySet()) {
          insert.setObject(position++, value(row.required(column.getKey()), column.getValue()));
        }
        insert.addBatch();
        highest = Math.max(highest, row.path("id").longValue());
        if (count % table.rowsAtOnce() == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
    return highest;
  }

  private static @Nullable Object cell(ResultSet row, String column, int type) throws SQLException {
    if (isTime(type)) {
      OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
      return time == null ? null : time.toInstant().toString();
    }
    if (type == Types.DATE) {
      LocalDate day = row.getObject(column, LocalDate.class);
      return day == null ? null : day.toString();
    }
    return DatabaseTable.isBinary(type) ? row.getBytes(column) : row.getObject(column);
  }

  private static @Nullable Object value(JsonNode cell, int type) throws IOException {
    if (cell.isNull()) {
      return null;
    }
    if (isTime(type)) {
      return OffsetDateTime.parse(cell.asText());
    }
    if (type == Types.DATE) {
      return LocalDate.parse(cell.asText());
    }
    if (DatabaseTable.isBinary(type)) {
      return cell.binaryValue();
    }
    if (cell.isNumber()) {
      return type == Types.BIGINT ? (Object) cell.longValue() : cell.numberValue();
    }
    return cell.isBoolean() ? (Object) cell.booleanValue() : cell.asText();
  }

  private static boolean isTime(int type) {
    return type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE;
  }
}
