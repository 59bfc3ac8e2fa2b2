package org.viblang.js;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventListener;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider;
import java.util.List;
import java.util.Objects;
import org.graalvm.polyglot.Engine;

/**
 * Reports every call to {@link CallDepth}, and ends it there if its context was cancelled. By itself the engine looks
 * only at a return or the turn of a loop, and a recursion through {@code catch} reaches neither. This has to be an
 * instrument, since JavaScript can catch whatever a listener of the polyglot API throws.
 */
final class CallWatcher extends TruffleInstrument implements ExecutionEventListener {
    private static final String ID = "vib-calls";

    /** The engine finds it in META-INF/services. */
    @Registration(id = ID)
    public static final class Provider extends TruffleInstrumentProvider {
        @Override
        protected String getInstrumentClassName() {
            return CallWatcher.class.getName();
        }

        @Override
        protected Object create() {
            return new CallWatcher();
        }

        @Override
        protected List<String> getServicesClassNames() {
            return List.of(getInstrumentClassName());
        }
    }

    /** An instrument starts when it is first asked for a service. */
    static void start(Engine engine) {
        Objects.requireNonNull(engine.getInstruments().get(ID)).lookup(CallWatcher.class);
    }

    @Override
    protected void onCreate(Env env) {
        env.registerService(this);
        env.getInstrumenter()
                .attachExecutionEventListener(
                        SourceSectionFilter.newBuilder()
                                .tagIs(StandardTags.RootTag.class)
                                .includeInternal(false)
                                .build(),
                        this);
    }

    @Override
    public void onEnter(EventContext call, VirtualFrame frame) {
        CallDepth.enter();
        TruffleSafepoint.poll(call.getInstrumentedNode());
    }

    @Override
    public void onReturnValue(EventContext call, VirtualFrame frame, Object result) {
        CallDepth.leave();
    }

    @Override
    public void onReturnExceptional(EventContext call, VirtualFrame frame, Throwable thrown) {
        CallDepth.leave();
    }
}
