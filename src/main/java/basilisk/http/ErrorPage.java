package basilisk.http;

/** Shows a failure to a person. The workbench supplies it, and this package knows nothing of pages. */
public interface ErrorPage {
    String html(Failure failure);
}
