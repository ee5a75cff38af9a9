package basilisk.http;

import basilisk.access.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The roles that open a route; any one will do. A route without this is closed to everyone. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Needs {
    Role[] value();

    /** For the page on which people sign in. The gate has to leave its path open too. */
    boolean anyone() default false;
}
