package org.gridpanel.files;

import java.nio.CharBuffer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.typed.TypedValueDecoder;
import org.codehaus.stax2.typed.TypedXMLStreamReader;

/** Shows attributes in the parser's own buffer, which spares a string for each cell of a sheet. */
final class AttributeView extends TypedValueDecoder {
  private CharBuffer buffer = CharBuffer.allocate(0);
  private CharSequence value = "";

  /** As {@link Xml#attribute}, trimmed, and only good until the next call or element. */
  CharSequence of(XMLStreamReader xml, String name) throws XMLStreamException {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        ((TypedXMLStreamReader) xml).getAttributeAs(i, this);
        return value;
      }
    }
    return "";
  }

  @Override
  public void decode(char[] chars, int start, int end) {
    if (buffer.array() != chars) {
      buffer = CharBuffer.wrap(chars);
    }
    value = buffer.limit(end).position(start);
  }

  @Override
  public void decode(String text) {
    value = text;
  }

  @Override
  public void handleEmptyValue() {
    value = "";
  }
}
