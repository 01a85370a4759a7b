package org.gridpanel.method;

import java.util.List;

/**
 * Takes a model from a file that is not a table, such as another program's.
 *
 * @param title the kinds of file, for people
 * @param extensions in lower case, with their dots
 */
public record ModelReader<M>(String title, List<String> extensions, Reading<M> reading) {
  public ModelReader {
    extensions = List.copyOf(extensions);
  }

  /** Gives the model after the file, or refuses with the place of the fault. */
  @FunctionalInterface
  public interface Reading<M> {
    M read(M present, String fileName, byte[] bytes);
  }
}
