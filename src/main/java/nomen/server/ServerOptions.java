package nomen.server;

/** How to serve. Port 0 stands for any free one. */
public record ServerOptions(String host, int port, Staff staff, PublicAddress address) {}
