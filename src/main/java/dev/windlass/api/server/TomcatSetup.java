package dev.windlass.api.server;

import java.net.InetAddress;
import org.apache.catalina.Context;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.tomcat.TomcatWebServerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

@Component
class TomcatSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final ServerProperties server;
    private final ObjectProvider<HealthEndpoint> health;
    private final @Nullable Integer probePort;

    TomcatSetup(ServerProperties server, ObjectProvider<HealthEndpoint> health, Environment settings) {
        this.server = server;
        this.health = health;
        probePort = settings.getProperty("windlass.probe-port", Integer.class);
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addContextCustomizers(this::reportProblems);
        if (probePort != null) {
            var probes = new Connector(TomcatWebServerFactory.DEFAULT_PROTOCOL);
            probes.setPort(probePort);
            probes.setProperty("minSpareThreads", "1");
            probes.setProperty("maxThreads", "4");
            InetAddress address = server.getAddress();
            if (address != null) {
                probes.setProperty("address", address.getHostAddress());
            }
            tomcat.addAdditionalConnectors(probes);
            tomcat.addEngineValves(new ProbeValve(probes, health::getObject));
        }
    }

    private void reportProblems(Context context) {
        var host = (StandardHost) context.getParent();
        for (Valve valve : host.getPipeline().getValves()) {
            if (valve instanceof ErrorReportValve) {
                host.getPipeline().removeValve(valve);
            }
        }
        host.setErrorReportValveClass(ProblemValve.class.getName());
        host.getPipeline()
                .addValve(new ProblemValve(server.getMaxHttpRequestHeaderSize().toBytes()));
    }
}
