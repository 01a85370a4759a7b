package org.gridpanel.panel.notification;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.gridpanel.harness.MailVariables;

/**
 * Turns every recipient down with one reply, which GreenMail cannot be made to do. After a reply of
 * 250 it reads the message, and hangs up.
 */
public final class RefusingServer implements AutoCloseable {
  private final ServerSocket listener;
  private final Thread thread;

  public RefusingServer(int port, String reply) throws IOException {
    listener = new ServerSocket(port, 5, InetAddress.getByName(MailVariables.HOST));
    thread = new Thread(() -> serve(reply));
    thread.start();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    listener.close();
    thread.join();
  }

  private void serve(String reply) {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        var in = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
        client.getOutputStream().write("220 ready\r\n".getBytes(US_ASCII));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
          if (line.equals("DATA")) {
            client.getOutputStream().write("354 go on\r\n".getBytes(US_ASCII));
            in.lines().takeWhile(text -> !text.equals(".")).forEach(text -> {});
            break;
          }
          String answer = line.startsWith("RCPT") ? reply : "250 ok";
          client.getOutputStream().write((answer + "\r\n").getBytes(US_ASCII));
        }
      } catch (IOException closed) {
        return;
      }
    }
  }
}
