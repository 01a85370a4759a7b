package org.gridpanel.app.web.register.edit;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.platform.access.AccessControl;
import org.jspecify.annotations.Nullable;

/** One input of a class, or a new one, with its readings. */
@Named
@ViewScoped
public class InputPage extends BasisPage {
  private static final long serialVersionUID = 1L;

  @Inject private AccessControl gate;

  private final Merge merge = new Merge();
  private final List<ReadingRow> rows = new ArrayList<>();
  private final List<ReadingRow> removed = new ArrayList<>();
  private String owner = "";
  private @Nullable ConditionInput stored;
  private String name = "";
  private String group = "observed";

  @Override
  protected void load() {
    owner = opened().get(Request.text("class")).name();
    if (Request.text("input").isEmpty()) {
      gate.require(caller(), getId(), RegisterPermission.MANAGE);
      Stream.generate(ReadingRow::new).limit(3).forEach(rows::add);
    } else {
      stored = opened().input(owner, Request.text("input"));
      fill(stored);
    }
  }

  public void fill(ConditionInput input) {
    name = input.name();
    group = input.group();
    rows.clear();
    input.levels().forEach(level -> rows.add(new ReadingRow(level, stored != null)));
  }

  public void addRow() {
    rows.add(new ReadingRow());
  }

  public void removeRow(ReadingRow row) {
    if (rows.remove(row) && !row.getWas().isEmpty()) {
      removed.add(row);
    }
  }

  public void check() {
    List<ConditionInput.Level> levels = new ArrayList<>();
    Map<String, String> moved = new HashMap<>();
    for (ReadingRow row : rows) {
      if (!row.isUnused()) {
        levels.add(row.level(rows.indexOf(row) + 1));
        moved.put(row.getWas(), levels.get(levels.size() - 1).reading());
      }
    }
    moved.remove("");
    removed.stream()
        .filter(row -> !row.getBecomes().isEmpty())
        .forEach(row -> moved.put(row.getWas(), row.getBecomes()));
    levels.sort(Comparator.comparingDouble(ConditionInput.Level::factor));
    var typed = new ConditionInput(name, group, levels);
    ConditionInput was = stored;
    propose(
        now ->
            was == null
                ? now.addInput(owner, typed)
                : now.changeInput(
                    owner, was.name(), merged(was, typed, now.input(owner, was.name())), moved),
        getBack());
  }

  private ConditionInput merged(ConditionInput was, ConditionInput typed, ConditionInput now) {
    return merge.of(
        fields ->
            new ConditionInput(
                typed.name(),
                fields.pick("the group", was.group(), typed.group(), now.group()),
                fields.pick(
                    "the list of readings",
                    was.levels(),
                    typed.levels(),
                    now.levels(),
                    now.levels().stream()
                        .map(level -> level.reading() + " ×" + Numbers.exact(level.factor()))
                        .collect(Collectors.joining(", ")))));
  }

  public void remove() {
    propose(now -> now.removeInput(owner, getTitle()), getBack());
  }

  public List<String> getNames() {
    return rows.stream().map(ReadingRow::getName).filter(each -> !each.isEmpty()).toList();
  }

  public List<ConditionInput> getReadyMade() {
    return stored != null
        ? List.of()
        : Starters.READY_MADE.stream()
            .filter(input -> opened().get(owner).input(input.name()).isEmpty())
            .toList();
  }

  public boolean isExisting() {
    return stored != null;
  }

  public String getTitle() {
    return stored == null ? "New input" : stored.name();
  }

  public String getBack() {
    return classLink("class", owner);
  }

  public String getOwner() {
    return owner;
  }

  public List<ReadingRow> getRows() {
    return rows;
  }

  public List<ReadingRow> getRemoved() {
    return removed;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getGroup() {
    return group;
  }

  public void setGroup(String group) {
    this.group = group;
  }
}
