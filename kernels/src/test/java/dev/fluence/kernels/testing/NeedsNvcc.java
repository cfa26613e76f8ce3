package dev.fluence.kernels.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks a test that uses {@link FakeCuda} or {@link Ptxas}. CI leaves these out where it has no CUDA toolkit. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("nvcc")
public @interface NeedsNvcc {}
