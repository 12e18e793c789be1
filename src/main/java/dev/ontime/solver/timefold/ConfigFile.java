package dev.ontime.solver.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.ontime.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Reads a user's {@code solverConfig.xml}. The file is validated here first, because Timefold's own reader prints
 * syntax errors, gives no line number, reads only UTF-8 without a byte order mark, and ignores misspelt classes and
 * some misspelt elements.
 */
final class ConfigFile {
    private ConfigFile() {}

    static SolverConfig read(Path file) {
        byte[] xml = bytesOf(file);
        try {
            validate(xml);
            return SolverConfig.createFromXmlReader(new StringReader(decode(xml)));
        } catch (SAXParseException e) {
            String problem = String.valueOf(e.getMessage())
                    .replaceFirst("^cvc-[\\w.-]+: ", "")
                    .replace("\"" + SolverConfig.XML_NAMESPACE + "\":", "");
            throw new InvalidInputException(
                    file + ", line " + e.getLineNumber() + ", is not a valid solverConfig.xml: " + problem, e);
        } catch (SAXException | IOException | TransformerException | RuntimeException e) {
            throw refusal(file, e);
        }
    }

    /** The error for a file that Timefold turns down. Its innermost cause names the value, and often the fix. */
    static InvalidInputException refusal(Path file, Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String context = cause.equals(failure) ? "" : failure.getMessage() + " ";
        String problem = (context + cause.getMessage()).strip().replaceAll("\\s+", " ");
        return new InvalidInputException("Timefold cannot use " + file + ": " + problem, failure);
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(
                    "Cannot read " + file + ": there is no such file; check its name and folder.", e);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "Cannot read " + file + "; check that it is a file, and its permissions.", e);
        }
    }

    private static void validate(byte[] xml) throws SAXException, IOException {
        SchemaFactory.newDefaultInstance()
                .newSchema(SolverConfig.class.getResource("/solver.xsd"))
                .newValidator()
                .validate(new SAXSource(new Checks(parser()), new InputSource(new ByteArrayInputStream(xml))));
    }

    /** Without a document type, the file cannot make the parser fetch anything. */
    private static XMLReader parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newSAXParser().getXMLReader();
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }

    /** The text, in the encoding that the byte order mark or the XML declaration gives. */
    private static String decode(byte[] xml) throws TransformerException {
        StringWriter text = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new StreamSource(new ByteArrayInputStream(xml)), new StreamResult(text));
        return text.toString();
    }

    /** Lets the schema apply to a file without a namespace too, and looks up each class that the file names. */
    private static final class Checks extends XMLFilterImpl {
        private final StringBuilder text = new StringBuilder();
        private @Nullable Locator locator;

        Checks(XMLReader parser) {
            super(parser);
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
            super.setDocumentLocator(documentLocator);
        }

        @Override
        public void startElement(String uri, String name, String prefixed, Attributes attributes) throws SAXException {
            text.setLength(0);
            super.startElement(uri.isEmpty() ? SolverConfig.XML_NAMESPACE : uri, name, prefixed, attributes);
        }

        @Override
        public void characters(char[] characters, int start, int length) throws SAXException {
            text.append(characters, start, length);
            super.characters(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String prefixed) throws SAXException {
            if (name.endsWith("Class")) {
                lookUp(text.toString().strip());
            }
            super.endElement(uri.isEmpty() ? SolverConfig.XML_NAMESPACE : uri, name, prefixed);
        }

        private void lookUp(String className) throws SAXParseException {
            try {
                Class.forName(className, false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                throw new SAXParseException(
                        "The class '" + className + "' cannot be loaded; check its spelling and the class path.",
                        locator);
            }
        }
    }
}
