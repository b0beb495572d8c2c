spring.application.name: modeling-service
server.port: 8082
