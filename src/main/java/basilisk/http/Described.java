package basilisk.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A route's entry in the OpenAPI document. The path, the roles, the common errors and the schema of a returned record
 * are read from the method itself. The method's class has to be listed in {@link Routes}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Described {
    /** The operation id, which generated clients use as the method's name. */
    String id();

    String summary();

    /** The record that the body is read into. */
    Class<?> body() default void.class;

    /** Or the name of the body's schema in {@link ApiSchemas}. Any body that is not JSON is a file. */
    String bodySchema() default "";

    /** A body that works; a test sends it. */
    String example() default "";

    /** The record that is answered, where the method returns a {@code Response}. */
    Class<?> answer() default void.class;

    /** Or the name of the answer's schema in {@link ApiSchemas}. */
    String answerSchema() default "";

    /** Or the media type of the file that is answered. */
    String file() default "";

    /** Of success. A method that returns nothing has 204. */
    int status() default 200;

    /** Those in the query, and those in the path that need more than their name. */
    Parameter[] parameters() default {};

    /** Whether it takes the parameters of {@link Query#window}. */
    boolean window() default false;

    /** Whether it takes an Idempotency-Key, and names what it stored in a header. */
    boolean idempotent() default false;

    /** Statuses beyond those that follow from having a body, parameters or roles. */
    int[] errors() default {};

    /** A parameter; {@code type} is text, a number, a flag, a date, an enum or an array of these. */
    @interface Parameter {
        String name();

        String meaning();

        Class<?> type() default String.class;

        boolean required() default false;

        String example() default "";
    }
}
