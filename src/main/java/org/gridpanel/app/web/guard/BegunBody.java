package org.gridpanel.app.web.guard;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A request of no stated length, whose first bytes were read to learn whether it is small. */
final class BegunBody extends HttpServletRequestWrapper {
  private final boolean whole;
  private final ServletInputStream body;

  BegunBody(HttpServletRequest request, int most) throws IOException {
    super(request);
    ServletInputStream rest = request.getInputStream();
    byte[] bytes = rest.readNBytes(most);
    whole = bytes.length < most;
    body = new Joined(new ByteArrayInputStream(bytes), rest);
  }

  boolean isWhole() {
    return whole;
  }

  @Override
  public ServletInputStream getInputStream() {
    return body;
  }

  private static final class Joined extends ServletInputStream {
    private final ByteArrayInputStream start;
    private final ServletInputStream rest;

    Joined(ByteArrayInputStream start, ServletInputStream rest) {
      this.start = start;
      this.rest = rest;
    }

    @Override
    public int read() throws IOException {
      return start.available() > 0 ? start.read() : rest.read();
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
      return start.available() > 0 ? start.read(into, at, most) : rest.read(into, at, most);
    }

    @Override
    public boolean isFinished() {
      return start.available() == 0 && rest.isFinished();
    }

    @Override
    public boolean isReady() {
      return start.available() > 0 || rest.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
      rest.setReadListener(listener);
    }
  }
}
