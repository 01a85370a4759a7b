package org.gridpanel.app.api.register.edit;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.classes.RegisterSettings;
import org.gridpanel.assets.classes.SettingsEdits;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A register's title, discount rate, year and currency. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterSettingsResource extends OfRegister {
  record RegisterChange(
      @Nullable String title,
      @Schema(description = "The discount rate, as a share a year.") @Nullable Double rate,
      @Schema(description = "Only while the register holds no amount of your own.")
          @Nullable String currency,
      @Schema(description = "Fixes the year that the figures are for.") @Nullable Integer year,
      @Schema(description = "True lets the year move on by itself.")
          @Nullable Boolean followsCalendar) {}

  @Inject private Registers registers;
  @Inject private SettingsEdits edits;

  @PATCH
  @Operation(summary = "Change some of a register’s settings")
  public BasisEffectReply changeRegister(@BeanParam ChangeQuery query, RegisterChange body) {
    UnaryOperator<RegisterSettings> change =
        now ->
            new RegisterSettings(
                requireNonNullElse(body.title(), now.title()),
                requireNonNullElse(body.rate(), now.rate()),
                requireNonNullElse(body.currency(), now.currency()),
                year(body, now));
    return BasisEffectReply.of(
        query.isDryRun()
            ? edits.preview(caller(), register(), change)
            : edits.save(caller(), register(), change, query.consent()),
        query);
  }

  private @Nullable Integer year(RegisterChange body, RegisterSettings now) {
    Boolean follows = body.followsCalendar();
    if (body.year() != null) {
      if (Boolean.TRUE.equals(follows)) {
        throw Refusal.invalid("Give a year or follow the calendar, not both.");
      }
      return body.year();
    }
    if (follows == null) {
      return now.year();
    }
    return follows ? null : registers.get(caller(), register()).basis().year();
  }
}
