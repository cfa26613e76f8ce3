package dev.fluence.exr.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/** Says how DWA coded each channel, from the end of its name and its sample type. */
final class DwaRules {
    /** The ways to code a channel, in the order of their codes. */
    enum Scheme {
        ZLIB,
        DCT,
        RLE
    }

    /** {@code color} is 0, 1 or 2 for a red, green or blue that may be coded with the other two, and otherwise -1. */
    private record Rule(Scheme scheme, int color) {}

    /** A suffix that matches in any letter case is in lower case. */
    private record Key(String suffix, int type, boolean anyCase) {}

    private static final Rule DEFAULT = new Rule(Scheme.ZLIB, -1);

    private final Map<Key, Rule> rules = new HashMap<>();

    private DwaRules() {}

    /** Reads the rules that each chunk carries since version 2. */
    static DwaRules read(Bytes chunk) throws DataFormatException {
        Bytes in = chunk.take(chunk.unsignedShort() - 2);
        DwaRules result = new DwaRules();
        while (in.remaining() > 0) {
            StringBuilder suffix = new StringBuilder();
            for (int letter = in.unsignedByte(); letter != 0; letter = in.unsignedByte()) {
                suffix.append((char) letter);
            }
            int flags = in.unsignedByte();
            int type = in.unsignedByte();
            int color = (flags >> 4) - 1;
            int scheme = (flags >> 2) & 3;
            Bytes.check(color < 3 && scheme < Scheme.values().length, "a channel rule is unknown");
            Bytes.check(scheme != Scheme.DCT.ordinal() || type != Block.Channel.UINT, "a uint channel is lossy");
            result.rules.put(
                    new Key(suffix.toString(), type, (flags & 1) != 0), new Rule(Scheme.values()[scheme], color));
        }
        return result;
    }

    /** Returns the fixed rules of versions 0 and 1. */
    static DwaRules legacy() {
        DwaRules result = new DwaRules();
        Map<Integer, List<String>> suffixes = Map.of(
                0, List.of("r", "red"),
                1, List.of("g", "grn", "green"),
                2, List.of("b", "blu", "blue"),
                -1, List.of("y", "by", "ry"));
        suffixes.forEach((color, names) -> names.forEach(name -> {
            result.rules.put(new Key(name, Block.Channel.HALF, true), new Rule(Scheme.DCT, color));
            result.rules.put(new Key(name, Block.Channel.FLOAT, true), new Rule(Scheme.DCT, color));
        }));
        for (int type = Block.Channel.UINT; type <= Block.Channel.FLOAT; type++) {
            result.rules.put(new Key("a", type, true), new Rule(Scheme.RLE, -1));
        }
        return result;
    }

    /** Returns the indices of the channels that were coded in one way. */
    int[] channelsWith(Scheme scheme, List<Block.Channel> channels) {
        return IntStream.range(0, channels.size())
                .filter(index -> ruleFor(channels.get(index)).scheme() == scheme)
                .toArray();
    }

    /** Groups the DCT channels in the order of their data: each layer's RGB triple, then every other one alone. */
    List<int[]> dctGroups(List<Block.Channel> channels) {
        int[] lossy = channelsWith(Scheme.DCT, channels);
        Map<String, int[]> layers = new TreeMap<>();
        for (int index : lossy) {
            String name = channels.get(index).name();
            int color = ruleFor(channels.get(index)).color();
            if (color >= 0) {
                String layer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
                layers.computeIfAbsent(layer, key -> new int[] {-1, -1, -1})[color] = index;
            }
        }
        List<int[]> groups = new ArrayList<>();
        boolean[] grouped = new boolean[channels.size()];
        for (int[] rgb : layers.values()) {
            if (Arrays.stream(rgb).allMatch(i -> i >= 0 && sameGrid(channels.get(i), channels.get(rgb[0])))) {
                groups.add(rgb);
                Arrays.stream(rgb).forEach(index -> grouped[index] = true);
            }
        }
        Arrays.stream(lossy).filter(index -> !grouped[index]).forEach(index -> groups.add(new int[] {index}));
        return groups;
    }

    private static boolean sameGrid(Block.Channel a, Block.Channel b) {
        return a.width() == b.width() && a.ySampling() == b.ySampling();
    }

    private Rule ruleFor(Block.Channel channel) {
        String suffix = channel.name().substring(channel.name().lastIndexOf('.') + 1);
        Rule inAnyCase = rules.getOrDefault(new Key(suffix.toLowerCase(Locale.ROOT), channel.type(), true), DEFAULT);
        return rules.getOrDefault(new Key(suffix, channel.type(), false), inAnyCase);
    }
}
