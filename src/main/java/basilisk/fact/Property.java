package basilisk.fact;

import basilisk.book.BadValue;
import basilisk.value.Codes;
import basilisk.value.In;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A public field or accessor of a fact, named as rules name it: {@code ltv}, or {@code party.annualSales}. */
public final class Property {
    private final String path;
    private final Class<?> type;
    private final Unit unit;
    private final MethodHandle getter;
    private final @Nullable MethodHandle numberGetter;
    private final @Nullable MethodHandle setter;

    private Property(String path, AnnotatedElement member, MethodHandle getter, @Nullable MethodHandle setter) {
        this.path = path;
        type = getter.type().returnType();
        In declared = member.getAnnotation(In.class);
        unit = declared != null ? declared.value() : type == double.class ? Unit.AMOUNT : Unit.NUMBER;
        this.getter = getter.asType(MethodType.methodType(Object.class, Fact.class));
        numberGetter = isNumber() ? getter.asType(MethodType.methodType(double.class, Fact.class)) : null;
        this.setter =
                setter == null ? null : setter.asType(MethodType.methodType(void.class, Fact.class, Object.class));
    }

    public static Property of(Class<? extends Fact> fact, String path) throws BadValue {
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodHandle getter = MethodHandles.identity(fact);
        MethodHandle setter = null;
        AnnotatedElement member = fact;
        for (String name : path.split("\\.", -1)) {
            Class<?> owner = getter.type().returnType();
            try {
                Field field = Stream.of(owner.getFields())
                        .filter(f -> f.getName().equals(name))
                        .findFirst()
                        .orElse(null);
                if (field != null) {
                    member = field;
                    setter = Modifier.isFinal(field.getModifiers())
                            ? null
                            : MethodHandles.filterArguments(
                                    lookup.unreflectSetter(field)
                                            .asType(MethodType.methodType(void.class, owner, field.getType())),
                                    0,
                                    getter);
                    getter = chain(getter, lookup.unreflectGetter(field));
                } else {
                    Method method = accessors(owner)
                            .filter(m -> m.getName().equals(name))
                            .findFirst()
                            .orElseThrow(NoSuchMethodException::new);
                    member = method;
                    setter = null;
                    getter = chain(getter, lookup.unreflect(method));
                }
            } catch (ReflectiveOperationException | IllegalArgumentException e) {
                List<String> names = Stream.concat(
                                Stream.of(owner.getFields()).map(Field::getName),
                                accessors(owner).map(Method::getName))
                        .toList();
                throw new BadValue(
                        name, "is not a property of " + owner.getSimpleName() + "." + Codes.suggestion(name, names));
            }
        }
        return new Property(path, member, getter, setter);
    }

    /** Only the product's own accessors, so that a header cannot reach into the JVM. */
    private static Stream<Method> accessors(Class<?> owner) {
        return Stream.of(owner.getMethods())
                .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getDeclaringClass() != Fact.class)
                .filter(method -> method.getDeclaringClass().getName().startsWith("basilisk."));
    }

    private static MethodHandle chain(MethodHandle first, MethodHandle next) {
        return MethodHandles.filterReturnValue(
                first,
                next.asType(next.type().changeParameterType(0, first.type().returnType())));
    }

    public String path() {
        return path;
    }

    /** Its name in a trace, which is that of its column where it has one. */
    public String name() {
        return Codes.snakeCase(path.substring(path.lastIndexOf('.') + 1));
    }

    /** Its name where another property of the step has the short one. */
    public String longerName() {
        return Codes.snakeCase(path.replace('.', '_'));
    }

    public Class<?> type() {
        return type;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isNumber() {
        return type == double.class || type == int.class;
    }

    public boolean isWritable() {
        return setter != null;
    }

    public @Nullable Object get(Fact fact) {
        try {
            return (Object) getter.invokeExact(fact);
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    public double number(Fact fact) {
        try {
            return (double) Objects.requireNonNull(numberGetter).invokeExact(fact);
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    public void set(Fact fact, Object value) {
        try {
            Objects.requireNonNull(setter).invokeExact(fact, value);
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    public Value value(Fact fact) {
        return Value.from(get(fact), unit);
    }

    private IllegalStateException failure(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return new IllegalStateException("the property " + path + " cannot be used on this fact", cause);
    }
}
