package dev.ontime.solver.timefold;

import dev.ontime.model.InvalidInputException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field or a getter of a user's planning class. */
record Property(AccessibleObject member) {
    /** Those of a class, its superclasses and its interfaces that have an annotation. */
    static List<Property> annotated(Class<?> type, Class<? extends Annotation> annotation) {
        return all(type)
                .filter(property -> property.member.isAnnotationPresent(annotation))
                .toList();
    }

    static Optional<Property> fieldOfType(Class<?> type, Class<?> fieldType) {
        return all(type)
                .filter(property -> property.member instanceof Field field && field.getType() == fieldType)
                .findFirst();
    }

    private static Stream<Property> all(Class<?> type) {
        Stream<Property> own = Stream.<AccessibleObject>concat(
                        Stream.of(type.getDeclaredFields()),
                        Stream.of(type.getDeclaredMethods()).filter(method -> !method.isBridge()))
                .map(Property::new);
        return Stream.concat(
                own,
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(Property::all));
    }

    <A extends Annotation> A annotation(Class<A> type) {
        return Objects.requireNonNull(member.getAnnotation(type));
    }

    /** The name by which Timefold knows it. */
    String name() {
        if (member instanceof Field field) {
            return field.getName();
        }
        String name = ((Method) member).getName().replaceFirst("^get(?=.)", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** Of a collection, a value range or an array. */
    Class<?> elementType() {
        Type type = member instanceof Field field ? field.getGenericType() : ((Method) member).getGenericReturnType();
        Type element = type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[0]
                : type instanceof Class<?> array ? array.getComponentType() : null;
        element = element instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : element;
        element = element instanceof ParameterizedType generic ? generic.getRawType() : element;
        return element instanceof Class<?> known ? known : Object.class;
    }

    @Nullable
    Object valueOn(Object owner) {
        return read(owner);
    }

    /** Of an entity's value range, whose getter may take the solution. */
    @Nullable
    Object valueOn(Object entity, Object solution) {
        return member instanceof Method getter && getter.getParameterCount() == 1
                ? read(entity, solution)
                : read(entity);
    }

    private @Nullable Object read(Object owner, Object... arguments) {
        try {
            member.setAccessible(true);
            return member instanceof Field field ? field.get(owner) : ((Method) member).invoke(owner, arguments);
        } catch (InvocationTargetException e) {
            // The user's own code has failed, and its exception says more than we could.
            throw BackgroundSearch.unchecked(e.getCause());
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new InvalidInputException(
                    "OnTime cannot read " + member + "; open its package to the module dev.ontime.", e);
        }
    }
}
