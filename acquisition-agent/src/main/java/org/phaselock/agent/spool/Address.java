package org.phaselock.agent.spool;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * Where a spool's messages belong.
 *
 * @param server the brokers' addresses, as in the connection file
 */
public record Address(String server, String site, String session) {
  byte[] toBytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeUTF(server);
    out.writeUTF(site);
    out.writeUTF(session);
    return bytes.toByteArray();
  }

  static Address of(byte[] bytes) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    return new Address(in.readUTF(), in.readUTF(), in.readUTF());
  }
}
