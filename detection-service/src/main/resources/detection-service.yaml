spring.application.name: detection-service
server.port: 8081
