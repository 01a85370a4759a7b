package org.gridpanel.app.web.shell;

/** A page that only a member of its study or register may keep open. */
public interface ScopePage {
  /** Whether the viewer no longer has the role in which they opened the page. */
  boolean isRoleLost();

  /** The address of the page that says what the viewer may still see, if anything. */
  String frontPage();
}
