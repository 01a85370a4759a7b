package org.gridpanel.app.web.shell;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.FacesConverter;
import java.util.Objects;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.jspecify.annotations.Nullable;

/**
 * Reads an amount as typed, such as £30m. Bind it to a Money: blank is null. The field's attribute
 * "currency" gives the one that it must be in, if there is one.
 */
@FacesConverter("money")
public class MoneyConverter implements Converter<Money> {
  @Override
  public @Nullable Money getAsObject(
      FacesContext context, UIComponent field, @Nullable String typed) {
    String currency = Objects.toString(field.getAttributes().get("currency"), "");
    try {
      return typed == null || typed.isBlank() ? null : Money.parse(typed, currency);
    } catch (Refusal refusal) {
      throw NumberConverter.refused(refusal.getMessage());
    }
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable Money value) {
    if (value == null) {
      return "";
    }
    return value.currency().isEmpty() ? AmbiguousNumber.avoidedIn(value.amount()) : value.exact();
  }
}
