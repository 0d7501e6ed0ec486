package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Link;
import java.util.List;

/** One kind of upload, for one user and one target. Making it checks their right to it. */
public interface Importer {
    /** The upload is at {@code path}, and its template at that and ".xlsx". */
    record Page(String title, String caption, String intro, Link path, Link back, String backLabel) {}

    /** A question that goes with the file. With no options it takes text. */
    record Setting(String name, String label, String hint, List<Option> options, String initial) {}

    Page page();

    List<Column> columns();

    /** The user's data as it stands, for the template. */
    List<Cells> current();

    default List<Setting> settings() {
        return List.of();
    }

    /** Changes nothing. Faults go to the reading. */
    Plan plan(FileReading reading);

    /** Takes the locks that keep a plan true until it has been carried out. */
    void lock();
}
