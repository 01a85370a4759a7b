package org.gridpanel.app.web.shell;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.jspecify.annotations.Nullable;

/** Reads a typed number strictly, with either decimal mark. Bind it to a Double: blank is null. */
@FacesConverter("number")
public class NumberConverter implements Converter<Double> {
  @Override
  public @Nullable Double getAsObject(
      FacesContext context, UIComponent field, @Nullable String typed) {
    try {
      return typed == null || typed.isBlank() ? null : AmbiguousNumber.parse(typed);
    } catch (Refusal refusal) {
      throw refused(Language.present().said(refusal.getMessage()));
    }
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable Double value) {
    return value == null ? "" : Language.present().figures(AmbiguousNumber.avoidedIn(value));
  }

  static ConverterException refused(String message) {
    return new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message));
  }
}
