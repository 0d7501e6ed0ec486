package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Link;
import java.util.List;

/**
 * One kind of upload, such as nodes or offers: its page, its columns, and how its rows become changes. An importer is
 * created for one user and one target, and creating it checks that the user may make the upload.
 */
public interface Importer {
    /**
     * The text and links of the upload page. The page is at {@code path}, and its template workbook is at the same path
     * with ".xlsx" added.
     */
    record Page(String title, String caption, String intro, Link path, Link back, String backLabel) {}

    /** A question that is asked alongside the file. If it has no options, the answer is free text. */
    record Setting(String name, String label, String hint, List<Option> options, String initial) {}

    /** One sheet of an upload that has several. */
    record Part(String name, String note, List<Column> columns) {}

    Page page();

    List<Column> columns();

    /** Returns the user's current data, to pre-fill the template workbook. */
    List<Cells> current();

    /** Lists the sheets of an upload that has several. Such an upload has no {@link #columns} of its own. */
    default List<Part> parts() {
        return List.of();
    }

    /** Returns the rows that pre-fill one of those sheets. */
    default List<Cells> current(Part part) {
        return current();
    }

    default List<Setting> settings() {
        return List.of();
    }

    /** Works out what the file would do, without changing anything. Any faults are added to the reading. */
    Plan plan(FileReading reading);

    /** Takes the locks that keep a plan valid until it has been carried out. */
    void lock();
}
