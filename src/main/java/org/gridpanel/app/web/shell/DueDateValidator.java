package org.gridpanel.app.web.shell;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.ValueHolder;
import jakarta.faces.context.FacesContext;
import jakarta.faces.validator.FacesValidator;
import jakarta.faces.validator.Validator;
import jakarta.faces.validator.ValidatorException;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Queries a due date that was just typed and has passed, by the viewer's calendar. Sending the same
 * date again says that it is meant, unless the field's attribute {@code future} is true.
 */
@FacesValidator("dueDate")
public class DueDateValidator implements Validator<LocalDate> {
  private static final String QUERIED = "past due dates";

  private record Queried(String field, LocalDate due) implements Serializable {}

  @Override
  public void validate(FacesContext context, UIComponent field, @Nullable LocalDate due) {
    if (due == null || !hasPassed(due) || due.equals(((ValueHolder) field).getValue())) {
      return;
    }
    if (Boolean.parseBoolean(String.valueOf(field.getAttributes().get("future")))) {
      throw fault(inWords(due) + " has passed. Work cannot be put off to a day in the past.");
    }
    if (queried().add(new Queried(field.getClientId(context), due))) {
      throw fault(inWords(due) + " has passed. Is that meant? If so, press the button again.");
    }
  }

  /** Queries, once, dates that were not typed on this page, such as those of an earlier plan. */
  public static void query(Collection<LocalDate> dates) {
    Set<Queried> queried = queried();
    List<LocalDate> past =
        dates.stream()
            .filter(DueDateValidator::hasPassed)
            .filter(due -> queried.stream().noneMatch(each -> each.due().equals(due)))
            .sorted()
            .toList();
    past.forEach(due -> queried.add(new Queried("", due)));
    if (!past.isEmpty()) {
      throw Refusal.invalid(
          "%s %s has passed. Is that meant? If so, press the button again."
              .formatted(
                  past.size() == 1 ? "The due date" : past.size() + " actions are overdue already:",
                  inWords(past.get(0))));
    }
  }

  private static boolean hasPassed(LocalDate due) {
    Clock clock = CDI.current().select(Clock.class).get();
    return due.isBefore(LocalDate.ofInstant(clock.instant(), MomentConverter.viewersZone()));
  }

  @SuppressWarnings("unchecked")
  private static Set<Queried> queried() {
    return (Set<Queried>)
        FacesContext.getCurrentInstance()
            .getViewRoot()
            .getViewMap()
            .computeIfAbsent(QUERIED, unused -> new HashSet<Queried>());
  }

  private static String inWords(LocalDate day) {
    return Messages.in(Locale.ENGLISH).day(day);
  }

  private static ValidatorException fault(String text) {
    return new ValidatorException(new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
  }
}
