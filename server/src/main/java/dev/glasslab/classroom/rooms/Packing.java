package dev.glasslab.classroom.rooms;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Records as the database holds them: JSON, which keeps even half a surrogate pair, and deflated where it is long. */
public final class Packing {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();
    private static final int SHORT_BYTES = 256;

    private Packing() {}

    public static byte[] pack(Record value) {
        try {
            byte[] json = JSON.writeValueAsBytes(value);
            if (json.length <= SHORT_BYTES) {
                return json;
            }
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream deflater = new DeflaterOutputStream(packed)) {
                deflater.write(json);
            }
            return packed.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T extends Record> T unpack(byte[] packed, Class<T> type) {
        InputStream bytes = new ByteArrayInputStream(packed);
        try (InputStream json = packed[0] == '{' ? bytes : new InflaterInputStream(bytes)) {
            return JSON.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
