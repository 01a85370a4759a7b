package org.gridpanel.app.web.record;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.Upload;
import org.gridpanel.panel.archive.RecordImports;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Verifies an uploaded bundle and keeps it as a read-only record. */
@Named
@RequestScoped
public class ImportRecordPage {
  @Inject private SignedIn signedIn;
  @Inject private RecordImports imports;
  private @Nullable Part file;
  private String keys = "";

  public void open() {
    imports.requireImporter(signedIn.caller());
  }

  public void take() throws IOException {
    Part chosen = Upload.chosen(file);
    List<String> pinned = Stream.of(keys.split(",")).filter(key -> !key.isBlank()).toList();
    RecordImports.Imported imported;
    try (InputStream zip = chosen.getInputStream()) {
      imported = imports.take(signedIn.caller(), chosen.getSubmittedFileName(), zip, pinned);
    }
    Request.confirm(
        imported.fresh()
            ? "The record is sound, and is now kept here read-only."
            : "You have imported this record before. Here it is.");
    imported.verification().notes().forEach(Request::confirm);
    Request.redirect("/study/overview.xhtml?id=" + imported.id());
  }

  public @Nullable Part getFile() {
    return file;
  }

  public void setFile(@Nullable Part file) {
    this.file = file;
  }

  public String getKeys() {
    return keys;
  }

  public void setKeys(@Nullable String keys) {
    this.keys = Objects.requireNonNullElse(keys, "");
  }
}
