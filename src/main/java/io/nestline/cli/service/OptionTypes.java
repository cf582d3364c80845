package io.nestline.cli.service;

import io.nestline.pipeline.kafka.Topics;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values that are checked as they are parsed, so that picocli names the option in the error. */
final class OptionTypes {
    private OptionTypes() {}

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return wholeNumber(text, 65_535, "a port");
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return wholeNumber(text, 1024, "a number of threads");
        }
    }

    static final class Seconds implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return wholeNumber(text, 10_000_000, "a number of seconds");
        }
    }

    static final class KafkaAddress implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            for (String broker : text.split(",", -1)) {
                int colon = broker.lastIndexOf(':');
                if (colon < 1) {
                    throw new TypeConversionException("'" + broker + "' is not HOST:PORT, such as 127.0.0.1:9092.");
                }
                new Port().convert(broker.substring(colon + 1));
            }
            return text;
        }
    }

    static final class TopicPrefix implements ITypeConverter<Topics> {
        @Override
        public Topics convert(String text) {
            try {
                return new Topics(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    private static int wholeNumber(String text, int largest, String what) {
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > largest) {
            throw new TypeConversionException("'" + text + "' is not " + what + " from 1 to " + largest + ".");
        }
        return number;
    }
}
