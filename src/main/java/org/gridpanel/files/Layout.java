package org.gridpanel.files;

import java.io.Serializable;
import java.util.List;

/**
 * The columns that one kind of table wants.
 *
 * @param name what the table holds, such as "Items"; a sheet of this name is preferred
 */
public record Layout(String name, List<Field> fields) implements Serializable {
  public Layout {
    fields = List.copyOf(fields);
  }

  public static Layout of(String name, Field... fields) {
    return new Layout(name, List.of(fields));
  }

  public Field field(String key) {
    for (Field field : fields) {
      if (field.key().equals(key)) {
        return field;
      }
    }
    throw new IllegalArgumentException(name + " has no field " + key);
  }
}
