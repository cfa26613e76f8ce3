/** Six photon-mapping assignments, and their grader. */
module dev.fluence.course {
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires dev.fluence.kdtree;
    requires dev.fluence.kernels;
    requires java.desktop;
    requires jdk.compiler;

    exports dev.fluence.course;
    exports dev.fluence.course.api;
}
