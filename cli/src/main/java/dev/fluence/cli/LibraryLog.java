package dev.fluence.cli;

import dev.fluence.cli.console.Messages;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Shows what libraries log as the command's own messages: warnings always, and our details with --verbose. */
public final class LibraryLog extends System.LoggerFinder {
    // Static, as the JVM makes the one instance.
    private static volatile @Nullable Messages sink;
    private static volatile boolean details;

    static void sendTo(Messages messages, boolean verbose) {
        sink = messages;
        details = verbose;
    }

    @Override
    public System.Logger getLogger(String name, Module module) {
        return new Logger(name);
    }

    private record Logger(String name) implements System.Logger {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isLoggable(Level level) {
            return isWarning(level) || (details && name.startsWith("dev.fluence."));
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String text, @Nullable Throwable problem) {
            Messages messages = sink;
            if (messages != null && isLoggable(level)) {
                messages.line((isWarning(level) ? "warning: " : "note: ") + text);
                if (details && problem != null) {
                    messages.stackTrace(problem);
                }
            }
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
            if (isLoggable(level)) {
                boolean plain = values == null || values.length == 0;
                String text = plain ? format : new MessageFormat(format, Locale.ROOT).format(values);
                log(level, bundle, text, (Throwable) null);
            }
        }

        private static boolean isWarning(Level level) {
            return level.getSeverity() >= Level.WARNING.getSeverity();
        }
    }
}
