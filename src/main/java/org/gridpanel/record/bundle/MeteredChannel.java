package org.gridpanel.record.bundle;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Supplier;
import org.gridpanel.core.refusal.Refusal;

/** Stops the reading of a zip's directory, which is held whole, before it can fill the memory. */
final class MeteredChannel implements SeekableByteChannel {
  private final SeekableByteChannel file;
  private final Supplier<Refusal> refusal;
  private long left;

  MeteredChannel(SeekableByteChannel file, long allowance, Supplier<Refusal> refusal) {
    this.file = file;
    this.refusal = refusal;
    left = allowance;
  }

  void lift() {
    left = Long.MAX_VALUE;
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    int count = file.read(target);
    left -= Math.max(0, count);
    if (left < 0) {
      throw refusal.get();
    }
    return count;
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }
}
