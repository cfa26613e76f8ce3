package dev.fluence.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.kernels.testing.Command;
import java.io.File;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesTest {
    private static final Candidate CUDA = candidate(Backend.CUDA, 0, true, 4, null);
    private static final Candidate OLD_CUDA = candidate(Backend.CUDA, 0, true, 4, "too old");
    private static final Candidate CPU = candidate(Backend.OPENCL, 0, false, 64, null);
    private static final Candidate SMALL_GPU = candidate(Backend.OPENCL, 1, true, 2, null);
    private static final Candidate LARGE_GPU = candidate(Backend.OPENCL, 2, true, 8, null);

    @Test
    void autoTakesCudaThenAnOpenClGpuThenJava() {
        assertThat(choice("auto", CUDA, CPU, LARGE_GPU)).startsWith("cuda:0");
        assertThat(choice("auto", OLD_CUDA, CPU, SMALL_GPU, LARGE_GPU))
                .startsWith("opencl:2")
                .contains("too old");
        assertThat(choice("auto", OLD_CUDA, CPU)).startsWith("cpu: ").contains("too old", "opencl has no GPU");
    }

    @Test
    void aNamedDeviceIsThatDeviceOrAnError() {
        assertThat(choice("cpu", CUDA)).startsWith("cpu");
        assertThat(choice("opencl", CPU)).startsWith("opencl:0");
        assertThat(choice("opencl", CPU, SMALL_GPU)).startsWith("opencl:1");
        assertThat(choice("opencl:0", CPU, SMALL_GPU)).startsWith("opencl:0");
        assertThatThrownBy(() -> choice("opencl:3", CPU))
                .hasMessage("there is no opencl:3; choose from [opencl:0 (x)]");
        assertThatThrownBy(() -> choice("cuda", OLD_CUDA, LARGE_GPU)).hasMessage("cuda:0 (x) is unavailable: too old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gpu", "cuda:", "cuda:-1", "cpu:0", "opencl:99999999999"})
    void anUnknownRequestListsTheKnownOnes(String request) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Devices.select(request))
                .withMessageContaining("use auto, cpu");
    }

    @Test
    void survivesWithoutTheBindings() {
        String classPath = Stream.of(Command.classPath().split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().matches("(jcuda|jocl).*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(Command.java(classPath, Map.of(), PrintChoice.class)
                        .succeeded()
                        .out())
                .startsWith("cpu: ")
                .contains("the JCuda jar is not on", "the JOCL jar is not on");
    }

    private static String choice(String request, Candidate... present) {
        return Devices.select(request, backend -> Stream.of(present)
                        .filter(candidate -> candidate.info().backend() == backend)
                        .toList())
                .reason();
    }

    private static Candidate candidate(Backend backend, int index, boolean gpu, long memory, String problem) {
        Driver unused = (Driver) Proxy.newProxyInstance(
                Driver.class.getClassLoader(), new Class<?>[] {Driver.class}, (proxy, method, arguments) -> null);
        return new Candidate(new DeviceInfo(backend, index, "x", "y", gpu, memory, memory), problem, () -> unused);
    }

    static final class PrintChoice {
        public static void main(String[] arguments) {
            try (Devices.Selection selection = Devices.select("auto")) {
                List.of(selection.reason(), Devices.survey()).forEach(System.out::println);
            }
        }
    }
}
