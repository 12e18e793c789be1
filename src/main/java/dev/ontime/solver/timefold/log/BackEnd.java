package dev.ontime.solver.timefold.log;

import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

/**
 * A back end for SLF4J that passes Timefold's lines of level INFO and above to the current {@link TimefoldLog}. In all else it
 * is what SLF4J uses when it has no back end. It is public so that SLF4J can create it.
 */
public final class BackEnd extends NOP_FallbackServiceProvider implements ILoggerFactory {
    private static final Logger TIMEFOLD = new TimefoldLogger();

    /** For SLF4J. */
    public BackEnd() {}

    @Override
    public ILoggerFactory getLoggerFactory() {
        return this;
    }

    @Override
    public Logger getLogger(String name) {
        return name.startsWith("ai.timefold.") ? TIMEFOLD : NOPLogger.NOP_LOGGER;
    }

    private static final class TimefoldLogger extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        TimefoldLogger() {
            name = "ai.timefold.solver";
        }

        /** Timefold logs every move at this level, and every step at the next. */
        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return TimefoldLog.isRead();
        }

        @Override
        public boolean isWarnEnabled() {
            return TimefoldLog.isRead();
        }

        @Override
        public boolean isErrorEnabled() {
            return TimefoldLog.isRead();
        }

        @Override
        protected @Nullable String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable failure) {
            TimefoldLog.passOn(
                    MessageFormatter.basicArrayFormat(pattern, arguments) + (failure == null ? "" : " " + failure));
        }
    }
}
